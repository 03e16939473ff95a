version: 1
name: sokoban
description: Push every crate onto a target
size: 5x5
limit: 128x128
mechanic: sokoban
symmetries: all
padding: "#"

tiles:
  - {symbol: "-", name: floor, colour: "#efe6d2", share: 0.45, aliases: " _"}
  - {symbol: "#", name: wall, colour: "#55607a", traits: [solid], share: 0.40, rank: 1}
  - {symbol: "@", name: player, colour: "#2f7fd6", traits: [player], share: 0.05, rank: 3}
  - {symbol: "$", name: crate, colour: "#c9832f", traits: [crate], share: 0.05, rank: 2}
  - {symbol: ".", name: target, colour: "#e0564f", traits: [target], share: 0.05, rank: 2}
  - {symbol: "*", name: crate on target, colour: "#4fa862", traits: [crate, target], rank: 2}
  - {symbol: "+", name: player on target, colour: "#8159c9", traits: [player, target], rank: 3}

metrics:
  players: {count: player, range: 1, weight: 3}
  crates: {count: crate, range: 1..3, weight: 2}
  targets: {count: target, range: 1..3, weight: 2}
  regions: {range: 1, weight: 5}
  gap: {difference: [crates, targets], range: 0, weight: 2, report: false}
  moves: {range: longer, weight: 1}
  pushes: {}

goal:
  regions: 1
  moves: 18..
