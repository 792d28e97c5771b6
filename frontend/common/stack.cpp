#include "frontend/common/stack.hpp"

#include "frontend/common/limits.hpp"

#include <pthread.h>

#include <csignal>
#include <exception>
#include <vector>

namespace infer {

namespace {

// Frames are several times larger without optimisation or under a sanitizer.
#if defined(NDEBUG) && !defined(INFER_SANITIZE)
constexpr std::size_t bytesPerLevel = 2048;
#else
constexpr std::size_t bytesPerLevel = 8192;
#endif

struct Worker {
  const std::function<void()>* work = nullptr;
  pthread_t thread = {};
  std::exception_ptr thrown = {};
};

void* runWorker(void* argument) {
  Worker& worker = *static_cast<Worker*>(argument);
  try {
    (*worker.work)();
  } catch (...) {
    worker.thrown = std::current_exception();
  }
  return nullptr;
}

} // namespace

// std::thread cannot choose the size of its stack.
void runOnLargeStacks(unsigned threads, const std::function<void()>& work) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, maxNesting * bytesPerLevel);
  std::vector<Worker> workers(threads, {&work});
  std::size_t started = 0;
  while (started < threads &&
         pthread_create(&workers[started].thread, &attributes, runWorker, &workers[started]) == 0) {
    ++started;
  }
  pthread_attr_destroy(&attributes);
  if (started == 0) {
    throw NoVerdict("cannot reserve a stack of 500 MiB; raise `ulimit -v`");
  }
  workers.resize(started);
  // A thread that only waits takes no signal, so that a worker can hold one back.
  sigset_t all;
  sigset_t before;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &before);
  for (const Worker& worker : workers) {
    pthread_join(worker.thread, nullptr);
  }
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  for (const Worker& worker : workers) {
    if (worker.thrown) {
      std::rethrow_exception(worker.thrown);
    }
  }
}

} // namespace infer
