set(folders ../cases/programs ../cases/diagnostics ../cases/faults ../../examples)
list(APPEND folders ../cases/iso ../cases/iso_errors ../cases/iso_violations)
foreach(folder IN LISTS folders)
  cmake_path(GET folder FILENAME subject)
  script_test(cases_${subject} python3 run_cases.py ${folder} NEEDS cc prlimit)
endforeach()
script_test(cases_against_fpc python3 run_cases.py --fpc ${folders} NEEDS fpc)

# For ./dev sanitize. Such a duet cannot link, and runs many times as slowly. The cases that are left
# out take millions of steps, or more stack or memory than AddressSanitizer allows without a word.
if(DUET_SANITIZE)
  set(left_out appending_stays_linear growth_in_place sudoku out_of_memory stack_overflow
      stack_overflow_by_tail_call stack_overflow_of_large_frames)
  list(TRANSFORM left_out PREPEND --without=)
  foreach(folder IN LISTS folders)
    cmake_path(GET folder FILENAME subject)
    script_test(sanitised_${subject} env DUET_SLOWDOWN=20 python3 run_cases.py ${folder} ${left_out}
                --only uncompiled,tiers NEEDS prlimit python3)
    set_tests_properties(sanitised_${subject} PROPERTIES LABELS sanitised)
  endforeach()
endif()

script_test(ways ${unittest} test_ways NEEDS prlimit)
script_test(random_values python3 run_random.py values wrapping --count 24 NEEDS cc fpc prlimit)
script_test(random_loops python3 run_random.py loops overruns --count 30 --ways 3
            NEEDS cc fpc prlimit)
script_test(random_effects python3 run_random.py effects unset --count 60 NEEDS cc fpc prlimit)
script_test(debugger ${unittest} test_executables.DebuggerTest NEEDS cc gdb)
script_test(executables ${unittest} test_executables.LargeProgramTest test_executables.NeighboursTest
            NEEDS cc fpc objdump)
script_test(surroundings ${unittest} test_surroundings NEEDS cc)
script_test(terminal ${unittest} test_terminal NEEDS cc setsid)
script_test(stepping ${unittest} test_stepping)
script_test(tiers ${unittest} test_tiers NEEDS cc fpc pgrep prlimit taskset)
script_test(callers ${unittest} test_callers NEEDS cc)
script_test(passes ${unittest} test_passes)
script_test(sources ${unittest} test_sources)

# Every fourth case, for each processor that is not this machine's.
set(cross_tools "")
foreach(processor x86_64 aarch64 riscv64)
  if(NOT processor STREQUAL CMAKE_SYSTEM_PROCESSOR)
    string(REPLACE _ - target ${processor})
    set(tools ${processor}-linux-gnu-g++ qemu-${processor})
    script_test(cases_on_${target} python3 run_cases.py --target ${target} --every 4 ${folders}
                NEEDS ${tools})
    list(APPEND cross_tools ${tools})
  endif()
endforeach()
script_test(targets ${unittest} test_targets.TargetTest)
script_test(cross_building ${unittest} test_targets.CrossTest NEEDS ${cross_tools})
