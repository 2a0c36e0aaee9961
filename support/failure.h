// The exit statuses of duet, and the exception for trouble that has no place in a source file.
#pragma once

#include <stdexcept>
#include <string>

namespace duet {

enum class ExitStatus {
  Success = 0,
  WrongInput = 1,
  BadUsage = 2,  // also a file that cannot be read or written
  InternalError = 3,
};

class Failure : public std::runtime_error {
 public:
  Failure(ExitStatus status, const std::string& message)
      : std::runtime_error(message), status_(status) {}

  ExitStatus status() const { return status_; }

 private:
  ExitStatus status_;
};

}  // namespace duet
