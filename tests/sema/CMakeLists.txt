duet_test(sema_test LABEL unit SOURCES sema_test.cpp USES duet_compilation)
