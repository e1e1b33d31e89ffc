// Prints a certificate for the Leontief equilibrium of the election in a file.

#include <iostream>

#include <aliquot/aliquot.hpp>

int main(int argc, char** argv) {
  if (argc != 2) {
    std::cerr << "Usage: consumer ELECTION\n";
    return 2;
  }
  try {
    const aliquot::Game game = aliquot::read_election(argv[1]).game;
    const aliquot::Model model = aliquot::Model::leontief;
    aliquot::write_certificate(std::cout, game, model, aliquot::solve(game, model));
  } catch (const aliquot::Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
