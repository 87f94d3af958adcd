#pragma once
#include <__c_types>

typedef ptrdiff_t ssize_t;
typedef long off_t;
typedef int pid_t;
