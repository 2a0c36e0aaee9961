// LLVM's libraries are built without the sanitizer, and would trip on what its headers poison.
extern "C" const char* __asan_default_options() {  // NOLINT(bugprone-reserved-identifier)
  return "allow_user_poisoning=0";
}
