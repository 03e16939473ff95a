version: 1
name: zelda
description: Fetch the key and reach the door, among enemies
size: 11x7
limit: 256x256
mechanic: key-door
symmetries: all

tiles:
  - {symbol: ".", name: empty, colour: "#efe6d2", share: 0.58}
  - {symbol: "#", name: solid, colour: "#55607a", traits: [solid], share: 0.30, rank: 1}
  - {symbol: "A", name: player, colour: "#2f7fd6", traits: [player], share: 0.02, rank: 3}
  - {symbol: "+", name: key, colour: "#e8b923", traits: [key], share: 0.02, rank: 3}
  - {symbol: "g", name: door, colour: "#4fa862", traits: [door], share: 0.02, rank: 3}
  - {symbol: "1", name: bat, colour: "#8159c9", traits: [enemy], share: 0.02, rank: 2}
  - {symbol: "2", name: scorpion, colour: "#e0564f", traits: [enemy], share: 0.02, rank: 2}
  - {symbol: "3", name: spider, colour: "#a8326e", traits: [enemy], share: 0.02, rank: 2}

metrics:
  players: {count: player, range: 1, weight: 3}
  keys: {count: key, range: 1, weight: 3}
  doors: {count: door, range: 1, weight: 3}
  enemies: {count: enemy, range: 2..5, weight: 1}
  regions: {range: 1, weight: 5}
  nearestEnemy: {range: 4.., weight: 2}
  path: {range: longer, weight: 1}

goal:
  nearestEnemy: 4..
  path: 16..
