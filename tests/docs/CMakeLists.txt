script_test(manual ${unittest} test_manual NEEDS cc dot)
script_test(man_page ${unittest} test_help.ManPageTest NEEDS groff)
script_test(bash_completions ${unittest} test_help.BashTest NEEDS bash)
script_test(zsh_completions ${unittest} test_help.ZshTest NEEDS zsh)
