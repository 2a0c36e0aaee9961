# These drive Chromium through playwright-core, which `npm ci` installs in web/.
foreach(subject program back_end grammar regex)
  script_test(explain_${subject} node ${subject}_test.js NEEDS npm chromium)
endforeach()
