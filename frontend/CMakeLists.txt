add_subdirectory(common)

add_library(infer_frontend STATIC registry.cpp)
foreach(language source1 sml elm setl)
  add_subdirectory(${language})
  target_link_libraries(infer_frontend PUBLIC infer_${language})
endforeach()
