// Results, result types and errno.
#include <cerrno>
#include <cmath>
#include <cstdio>

int main() {
  double x = 2, whole;
  int exponent;
  printf("%.10g %.10g %.10g %.10g %g\n", std::sqrt(x), std::pow(x, 0.3), std::sin(x), std::atan2(x, -1), std::pow(10, 15));
  printf("%g %g %g %ld %g\n", std::floor(-x - 0.5), std::round(x + 0.5), std::fmod(7, x), std::lround(-x - 0.5), std::abs(-x));
  printf("%g ", std::frexp(x * 20, &exponent));
  printf("%d %g ", exponent, std::modf(x + 0.25, &whole));
  printf("%zu %zu %zu\n", sizeof std::sqrt(2.f), sizeof std::sqrt(2), sizeof std::pow(2.f, 2));
  printf("%f %f %f ", std::sqrt(-x), std::log(-x), std::acos(x));
  printf("%d ", errno == EDOM);
  printf("%f ", std::exp(x * 1000));
  printf("%d %d %d %d\n", errno == ERANGE, std::isnan(std::sqrt(-x)), std::isfinite(HUGE_VAL), std::signbit(-0.0));
}
