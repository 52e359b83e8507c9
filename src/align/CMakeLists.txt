target_sources(swapdiff PRIVATE chain.cpp glue.cpp matching.cpp myers.cpp phrases.cpp
                                word_alignment.cpp)
