version: 1
name: dungeon
description: A room whose doors and stairs all connect
size: 11x16
limit: 256x256
mechanic: room
symmetries: [mirror-x, mirror-y, turn-180]

# The characters are those of the Video Game Level Corpus.
tiles:
  - {symbol: "F", name: floor, colour: "#d8cbb0", share: 0.60}
  - {symbol: "W", name: wall, colour: "#4d5b73", traits: [solid], share: 0.25, rank: 1}
  - {symbol: "B", name: block, colour: "#7f93a8", traits: [solid], share: 0.06, rank: 2}
  - {symbol: "M", name: monster, colour: "#c9506a", traits: [enemy], share: 0.02, rank: 3}
  - {symbol: "P", name: element, colour: "#3b7fd1", traits: [hazard], share: 0.04, rank: 2}
  - {symbol: "O", name: element on floor, colour: "#a3c6d6", share: 0.01, rank: 2}
  - {symbol: "I", name: element on block, colour: "#4f8fb5", traits: [solid], rank: 2}
  - {symbol: "D", name: door, colour: "#b0763a", traits: [exit], share: 0.015, rank: 4}
  - {symbol: "S", name: stair, colour: "#b5ab98", traits: [exit], share: 0.005, rank: 4}
  - {symbol: "-", name: void, colour: "#14161e", traits: [solid], rank: 1}

metrics:
  exits: {range: 1..5, weight: 3}
  regions: {range: 1, weight: 1}
  monsters: {count: enemy}
  path: {}

goal:
  exits: 1..
