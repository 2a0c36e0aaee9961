# What compiles the playground's engine. `./dev site` makes this environment in its cache, through
# micromamba, mamba or conda.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - emscripten=4.0.9
  - fmt=12
