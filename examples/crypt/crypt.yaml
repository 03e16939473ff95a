# yaml-language-server: $schema=../../docs/game.schema.json
version: 1
name: crypt
description: Take the bone key to the gate, past the ghosts
size: 12x8
mechanic: key-door
symmetries: [mirror-x]

tiles:
  - {symbol: ".", name: flagstone, colour: "#cfc8b8", share: 0.62}
  - {symbol: "#", name: wall, colour: "#4a4458", traits: [solid], share: 0.32}
  - {symbol: "T", name: thief, colour: "#2f7fd6", traits: [player], share: 0.01}
  - {symbol: "k", name: bone key, colour: "#e8b923", traits: [key], share: 0.01}
  - {symbol: "G", name: gate, colour: "#4fa862", traits: [door], share: 0.01}
  - {symbol: "x", name: ghost, colour: "#8159c9", traits: [enemy], share: 0.02}
  - {symbol: "o", name: gem, colour: "#e0564f", share: 0.01}

metrics:
  thieves: {count: player, range: 1, weight: 3}
  keys: {count: key, range: 1, weight: 3}
  gates: {count: door, range: 1, weight: 3}
  ghosts: {count: enemy, range: 2..4}
  gems: {count: gem, range: 3}
  regions: {range: 1, weight: 5}
  nearestEnemy: {range: 5.., weight: 2}
  path: {range: longer}
  forbidden: {range: 0, weight: 2}

goal:
  nearestEnemy: 5..
  path: 25..

forbidden:
  - {name: ghosts side by side, rows: ["xx"]}
  - name: a gem in a doorway
    rows: ["#", "o", "w"]
    where: {w: {any: "#G"}}
