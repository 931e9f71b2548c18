// Qt starts a process with a clone() that shares our memory. The thread sanitizer takes any clone() for a fork, and
// marks the memory as a child's, after which it sees no lock and allows no new thread. So under it, the child gets a
// copy.
#if defined(__SANITIZE_THREAD__) && defined(__linux__)

#include <cstdarg>
#include <sched.h>

extern "C" int __interceptor_clone(int (*)(void*), void*, int, void*, ...);

extern "C" int clone(int (*function)(void*), void* stack, int flags, void* argument, ...) noexcept {
    std::va_list rest;
    va_start(rest, argument);
    int* descriptor = va_arg(rest, int*);
    va_end(rest);
    return __interceptor_clone(function, stack, flags & ~(CLONE_VM | CLONE_VFORK), argument, descriptor, nullptr,
                               nullptr);
}

#endif
