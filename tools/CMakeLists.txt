add_subdirectory(common)
add_subdirectory(explain)
add_subdirectory(generate)
add_subdirectory(cli)
