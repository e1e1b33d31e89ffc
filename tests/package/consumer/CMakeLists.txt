# A project of its own, which knows Aliquot only as an installed package.
cmake_minimum_required(VERSION 3.22)
project(Consumer LANGUAGES CXX)

find_package(Aliquot 0.1 REQUIRED)

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE Aliquot::aliquot)

add_executable(release_0_1 release_0_1.cpp)
target_link_libraries(release_0_1 PRIVATE Aliquot::aliquot)
