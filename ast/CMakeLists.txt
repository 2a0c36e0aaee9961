duet_library(duet_ast SOURCES shape.cpp USES duet_support)
