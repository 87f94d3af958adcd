#pragma once
#include <iomanip>
#include <iostream.h>

using std::setw, std::setfill, std::setprecision, std::setiosflags, std::resetiosflags;
