version: 1
name: binary
description: A maze in one piece, with a long path through it
size: 14x14
limit: 256x256
mechanic: maze
symmetries: all
shares: random

tiles:
  - {symbol: ".", name: empty, colour: "#efe6d2"}
  - {symbol: "#", name: solid, colour: "#55607a", traits: [solid], rank: 1}

metrics:
  regions: {range: 1, weight: 5}
  path: {range: longer, weight: 1}

goal:
  regions: 1
  path: {gain: 20}
