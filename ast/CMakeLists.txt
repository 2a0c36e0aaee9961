duet_library(duet_ast SOURCES builder.cpp shape.cpp USES duet_support)
