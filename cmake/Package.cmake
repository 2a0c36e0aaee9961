# What `cmake --install` installs, and the Debian package that CPack makes of it.
include(GNUInstallDirs)

install(TARGETS duet)
install(DIRECTORY docs/ TYPE DOC)
install(FILES README.md TYPE DOC OPTIONAL)
install(DIRECTORY examples TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The duet maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "duet compiles the Pascal that is taught, through a recursive-descent or an
LALR(1) parser, to native code. It shows each phase, and analyses any grammar.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# `duet build` links through cc. Only pictures need Graphviz.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gcc | c-compiler, libc6-dev")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS graphviz)
include(CPack)
