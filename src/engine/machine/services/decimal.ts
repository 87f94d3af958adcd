// The digits of a finite, non-negative double. JavaScript rounds a tie up and C rounds it to even, so these are exact.

const view = new DataView(new ArrayBuffer(8));

/** The value is `mantissa` × 2^`exponent`. */
export function decompose(value: number): { mantissa: bigint; exponent: number } {
  view.setFloat64(0, value);
  const bits = view.getBigUint64(0);
  const biased = Number((bits >> 52n) & 0x7ffn);
  const fraction = BigInt.asUintN(52, bits);
  if (biased === 0) return { mantissa: fraction, exponent: -1074 };
  return { mantissa: fraction | (1n << 52n), exponent: biased - 1075 };
}

function divideToEven(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  const twiceRest = (numerator % denominator) * 2n;
  const roundsUp = twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n);
  return roundsUp ? quotient + 1n : quotient;
}

/** No double has a digit other than zero further from the point than this. */
const LAST_PLACE = 1100;

/** The digits of value × 10^places, rounded to a whole number. */
function scaledDigits(value: number, places: number): string {
  if (places > LAST_PLACE) return scaledDigits(value, LAST_PLACE) + '0'.repeat(places - LAST_PLACE);
  const { mantissa, exponent } = decompose(value);
  const numerator = (mantissa << BigInt(Math.max(exponent, 0))) * 10n ** BigInt(Math.max(places, 0));
  const denominator = (1n << BigInt(Math.max(-exponent, 0))) * 10n ** BigInt(Math.max(-places, 0));
  return divideToEven(numerator, denominator).toString();
}

export interface Digits {
  whole: string;
  fraction: string;
  exponent: number;
}

/** JavaScript's own digits are quicker, and right unless the next one is a 5, which may be a tie. */
const MOST_NATIVE_PLACES = 100;

export function fixedDigits(value: number, places: number): Digits {
  if (places < MOST_NATIVE_PLACES && value < 1e21 && !value.toFixed(places + 1).endsWith('5')) {
    const [whole, fraction = ''] = value.toFixed(places).split('.');
    return { whole, fraction, exponent: 0 };
  }
  const digits = scaledDigits(value, places).padStart(places + 1, '0');
  const point = digits.length - places;
  return { whole: digits.slice(0, point), fraction: digits.slice(point), exponent: 0 };
}

export function scientificDigits(value: number, places: number): Digits {
  if (value === 0) return fixedDigits(0, places);
  if (places < MOST_NATIVE_PLACES && !value.toExponential(places + 1).includes('5e')) {
    const [digits, exponent] = value.toExponential(places).split('e');
    return { whole: digits[0], fraction: digits.slice(2), exponent: Number(exponent) };
  }
  let exponent = Number(value.toExponential(25).split('e')[1]);
  let digits = scaledDigits(value, places - exponent);
  if (digits.length > places + 1) digits = scaledDigits(value, places - ++exponent);
  return { whole: digits.slice(0, 1), fraction: digits.slice(1), exponent };
}

/** The exponent is of two. Without `places` there are as many as the value needs. */
export function hexadecimalDigits(value: number, places: number | undefined): Digits {
  const { mantissa, exponent } = decompose(value);
  const kept = Math.min(places ?? 13, 13);
  const digits = divideToEven(mantissa, 16n ** BigInt(13 - kept))
    .toString(16)
    .padStart(kept + 1, '0');
  const fraction = digits.slice(1);
  return {
    whole: digits.slice(0, 1),
    fraction: places === undefined ? fraction.replace(/0+$/, '') : fraction.padEnd(places, '0'),
    exponent: value === 0 ? 0 : exponent + 52,
  };
}
