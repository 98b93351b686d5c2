// The functions that ../api/code.cpp calls. The worker gives `askWorker` when it starts the core.
mergeInto(LibraryManager.library, {
  trellis_ask_worker: function (message, size) {
    Module["answer"] = Module["askWorker"](HEAPU8.subarray(message, message + size));
    return Module["answer"].length;
  },
  trellis_take_answer: function (buffer) {
    HEAPU8.set(Module["answer"], buffer);
  },
});
