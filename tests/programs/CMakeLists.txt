# program_test(NAME argument...) runs Python, with the arguments, in this folder.
function(program_test name)
  add_test(NAME ${name} COMMAND python3 -B ${ARGN} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES
    LABELS system TIMEOUT 900 ENVIRONMENT "DUET=${PROJECT_BINARY_DIR}/duet")
endfunction()

set(folders ../cases/programs ../cases/diagnostics ../cases/faults ../../examples)
list(APPEND folders ../cases/iso ../cases/iso_errors ../cases/iso_violations)
foreach(folder IN LISTS folders)
  cmake_path(GET folder FILENAME subject)
  program_test(cases_${subject} run_cases.py ${folder})
endforeach()
program_test(cases_against_fpc run_cases.py --fpc ${folders})

program_test(random_values run_random.py values --count 24)
program_test(random_effects run_random.py effects --count 60)
program_test(executables -m unittest -q test_executables)
program_test(surroundings -m unittest -q test_surroundings)
program_test(terminal -m unittest -q test_terminal)
program_test(sources -m unittest -q test_sources)
