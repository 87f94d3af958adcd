// In C++ bool is a keyword, so there is nothing to define.
#pragma once
