# What `cmake --install` installs, and the packages that CPack makes of it.
include(GNUInstallDirs)

# Libraries in an unusual place, such as a conda environment, are still found after installing.
set_target_properties(duet PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
install(TARGETS duet)
install(DIRECTORY docs/ TYPE DOC)
install(FILES README.md TYPE DOC OPTIONAL)
install(DIRECTORY examples TYPE DOC)

# duet writes its own man page and completions.
function(install_help format folder name)
  set(path ${PROJECT_BINARY_DIR}/generated/help.${format})
  if(NOT TARGET duet_${format}_help)
    add_custom_command(OUTPUT ${path} COMMAND duet help --format=${format} > ${path} DEPENDS duet)
    add_custom_target(duet_${format}_help ALL DEPENDS ${path})
  endif()
  install(FILES ${path} DESTINATION ${folder} RENAME ${name} OPTIONAL)
endfunction()
if(NOT CMAKE_CROSSCOMPILING)
  install_help(man ${CMAKE_INSTALL_MANDIR}/man1 duet.1)
  install_help(bash ${CMAKE_INSTALL_DATADIR}/bash-completion/completions duet)
  install_help(zsh ${CMAKE_INSTALL_DATADIR}/zsh/site-functions _duet)
  # Under /usr, Debian's zsh looks only here.
  install_help(zsh ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions _duet)
endif()

set(CPACK_GENERATOR TGZ)
find_program(dpkg_shlibdeps dpkg-shlibdeps)
if(dpkg_shlibdeps)
  list(APPEND CPACK_GENERATOR DEB)
endif()
string(TOLOWER ${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR} machine)
set(CPACK_PACKAGE_FILE_NAME duet-${PROJECT_VERSION}-${machine})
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
