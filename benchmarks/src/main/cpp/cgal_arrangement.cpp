// Times CGAL's arrangement of algebraic curves, from their polynomials on.
// The file named as the argument has a term on each line: curve, power of x, power of y, coefficient.
// Prints the milliseconds taken and the number of faces.
#include <CGAL/Arr_algebraic_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Gmpz.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <map>
#include <string>
#include <vector>

using Traits = CGAL::Arr_algebraic_segment_traits_2<CGAL::Gmpz>;
using Polynomials = CGAL::Polynomial_traits_d<Traits::Polynomial_2>;

int main(int, char** arguments) {
  std::ifstream file(arguments[1]);
  std::map<int, std::vector<std::pair<CGAL::Exponent_vector, CGAL::Gmpz>>> terms;
  int curve, i, j;
  std::string coefficient;
  while (file >> curve >> i >> j >> coefficient) {
    terms[curve].emplace_back(CGAL::Exponent_vector(i, j), CGAL::Gmpz(coefficient));
  }
  std::vector<Traits::Polynomial_2> polynomials;
  for (auto& [number, own] : terms) {
    polynomials.push_back(Polynomials::Construct_polynomial()(own.begin(), own.end()));
  }

  auto start = std::chrono::steady_clock::now();
  Traits traits;
  std::vector<Traits::Curve_2> curves;
  for (auto& f : polynomials) {
    curves.push_back(traits.construct_curve_2_object()(f));
  }
  CGAL::Arrangement_2<Traits> arrangement(&traits);
  CGAL::insert(arrangement, curves.begin(), curves.end());
  std::chrono::duration<double, std::milli> taken = std::chrono::steady_clock::now() - start;
  std::cout << taken.count() << " " << arrangement.number_of_faces() << "\n";
}
