#pragma once
#include <fstream>
#include <iostream.h>

using std::filebuf, std::ifstream, std::ofstream, std::fstream;
