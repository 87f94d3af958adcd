// In C++ these names are keywords, so there is nothing to define.
#pragma once
