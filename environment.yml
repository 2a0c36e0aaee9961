# What duet is built and tested with where the system's own packages cannot be had. ./dev makes this
# environment in build-tools/, through micromamba, mamba or conda.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - clangxx=22
  - compiler-rt=22
  - llvmdev=22
  - fmt=12
  - cli11
  - zlib
  - zstd
  - cmake>=3.25
  - ninja
  - gtest
  - gmock
  - nlohmann_json
  - python>=3.11
