version: 1
name: mario
description: Run and jump from the left end to the right
size: 200x16
limit: 65536x64
mechanic: platformer
parameters: {jumpHeight: 4, reach: 10}
symmetries: none

# The characters are those of the Mario AI Framework.
tiles:
  - {symbol: "-", name: sky, colour: "#a9d8f5", share: 0.83}
  - {symbol: "X", name: ground, colour: "#96633c", traits: [solid], share: 0.10, rank: 1}
  - {symbol: "#", name: block, colour: "#a89f94", traits: [solid], share: 0.02, rank: 2}
  - {symbol: "S", name: brick, colour: "#c4643f", traits: [solid], share: 0.02, rank: 3}
  - {symbol: "%", name: platform, colour: "#d39b52", traits: [platform], share: 0.01, rank: 3}
  - {symbol: "|", name: scenery, colour: "#b9c3b4", rank: 3}
  - {symbol: "b", name: block under a cannon, colour: "#565d70", traits: [solid], rank: 3}
  - {symbol: "<", name: pipe top left, colour: "#35a89a", traits: [solid], rank: 4}
  - {symbol: ">", name: pipe top right, colour: "#35a89a", traits: [solid], rank: 4}
  - {symbol: "[", name: pipe left, colour: "#35a89a", traits: [solid], rank: 4}
  - {symbol: "]", name: pipe right, colour: "#35a89a", traits: [solid], rank: 4}
  - {symbol: "t", name: pipe, colour: "#35a89a", traits: [solid], rank: 4}
  - {symbol: "T", name: pipe of a plant, colour: "#4da84f", traits: [solid], rank: 4}
  - {symbol: "E", name: enemy, colour: "#b0629b", traits: [enemy], rank: 5}
  - {symbol: "g", name: walker, colour: "#8159c9", traits: [enemy], share: 0.005, rank: 5}
  - {symbol: "k", name: green shell, colour: "#4fa862", traits: [enemy], share: 0.002, rank: 5}
  - {symbol: "r", name: red shell, colour: "#e0564f", traits: [enemy], share: 0.001, rank: 5}
  - {symbol: "y", name: spiky, colour: "#e0803a", traits: [enemy], share: 0.001, rank: 5}
  - {symbol: "G", name: winged walker, colour: "#8159c9", traits: [enemy], rank: 6}
  - {symbol: "K", name: winged green shell, colour: "#4fa862", traits: [enemy], rank: 6}
  - {symbol: "R", name: winged red shell, colour: "#e0564f", traits: [enemy], rank: 6}
  - {symbol: "Y", name: winged spiky, colour: "#e0803a", traits: [enemy], rank: 6}
  - {symbol: "*", name: cannon, colour: "#565d70", traits: [solid], rank: 6}
  - {symbol: "B", name: cannon head, colour: "#6b7389", traits: [solid], rank: 6}
  - {symbol: "o", name: coin, colour: "#f2c230", traits: [coin], share: 0.008, rank: 7}
  - {symbol: "Q", name: bonus coin, colour: "#eda52d", traits: [solid], share: 0.003, rank: 7}
  - {symbol: "!", name: bonus coin, colour: "#eda52d", traits: [solid], rank: 7}
  - {symbol: "?", name: bonus power-up, colour: "#e9714b", traits: [solid], rank: 7}
  - {symbol: "@", name: bonus power-up, colour: "#e9714b", traits: [solid], rank: 7}
  - {symbol: "C", name: brick with a coin, colour: "#c4643f", traits: [solid], rank: 7}
  - {symbol: "M", name: start, colour: "#2f7fd6", traits: [player], rank: 7, learnAs: "-"}
  - {symbol: "F", name: finish, colour: "#e0564f", traits: [finish], rank: 7, learnAs: "-"}
  - {symbol: "D", name: used block, colour: "#8a6f56", traits: [solid], rank: 8}
  - {symbol: "U", name: brick with a power-up, colour: "#c4504f", traits: [solid], rank: 8}
  - {symbol: "L", name: brick with a life, colour: "#9b8340", traits: [solid], rank: 8}
  - {symbol: "2", name: hidden coin, colour: "#d99a1f", rank: 8}
  - {symbol: "1", name: hidden life, colour: "#3f9b42", rank: 8}

metrics:
  progress: {range: 100, weight: 1}
  span: {range: 80.., weight: 1}
  jumps: {range: 3.., weight: 2}
  path: {}
  gaps: {}
  widestGap: {}
  enemies: {count: enemy}
  coins: {count: coin}
  forbidden: {range: 0, weight: 3}

goal:
  span: 80..
  jumps: 3..

forbidden:
  - {name: half a pipe, rows: ["apa"], where: {p: {any: "tT"}, a: {not: "tT"}}}
  - {name: half a pipe, rows: ["apppa"], where: {p: {any: "tT"}, a: {not: "tT"}}}
  - {name: half a pipe, rows: ["<a"], where: {a: {not: ">"}}}
  - {name: half a pipe, rows: ["a>"], where: {a: {not: "<"}}}
  - {name: half a pipe, rows: ["[a"], where: {a: {not: "]"}}}
  - {name: half a pipe, rows: ["a]"], where: {a: {not: "["}}}
  - {name: a floating pipe, rows: ["p", "a"], where: {p: {any: "tT<>[]"}, a: {any: "-|oEgkryGKRY"}}}
