// How steps are read and answers are written. src/answer.ts writes the same forms.
#pragma once

#include <iomanip>
#include <iostream>
#include <stdexcept>
#include <string>

inline const std::string none = "none";

template <class T>
T next() {
  T argument;
  if constexpr (std::is_same_v<T, std::string>) std::cin >> std::quoted(argument);
  else std::cin >> argument;
  if (!std::cin) throw std::runtime_error("A step lacks an argument.");
  return argument;
}

inline std::string text(long number) { return std::to_string(number); }

inline std::string text(const std::string& word) { return '"' + word + '"'; }

template <class Key>
std::string text(const std::pair<const Key, long>& entry) {
  return text(entry.first) + '=' + text(entry.second);
}

template <class Iterator>
std::string list(Iterator from, Iterator to, long limit = -1) {
  std::string answer = "[";
  for (; from != to && limit != 0; ++from, --limit) answer += text(*from) + ',';
  return answer + ']';
}

// The test of erase_if and split: a number leaves a given remainder.
struct Remainder {
  long divisor = next<long>();
  long remainder = next<long>();

  bool operator()(long number) const { return number % divisor == remainder; }

  template <class Key>
  bool operator()(const std::pair<const Key, long>& entry) const {
    return (*this)(entry.second);
  }
};

[[noreturn]] inline void unknown(const std::string& operation) {
  throw std::runtime_error("Unknown operation: " + operation);
}

template <class Player>
void replay() {
  Player player;
  for (std::string operation; std::cin >> operation;) std::cout << player.play(operation) << '\n';
}
