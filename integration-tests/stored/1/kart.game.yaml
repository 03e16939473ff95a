version: 1
name: kart
description: A race track with a closed lap round its infield
size: 128x128
limit: 512x512
mechanic: circuit
parameters: {leastInfield: 5}
symmetries: all

# The characters are those of the Video Game Level Corpus.
tiles:
  - {symbol: "-", name: grass, colour: "#69b556", share: 0.62}
  - {symbol: "W", name: barrier block, colour: "#e0564f", traits: [solid], share: 0.07, rank: 1}
  - {symbol: "R", name: road, colour: "#666b78", traits: [road], share: 0.30, rank: 2}
  - {symbol: "S", name: chequered line, colour: "#f4f4f4", traits: [road, start], share: 0.001, rank: 3}
  - {symbol: "Q", name: item box, colour: "#eda52d", traits: [road], share: 0.004, rank: 3}
  - {symbol: "O", name: oil, colour: "#26243a", traits: [road], share: 0.001, rank: 3}
  - {symbol: "C", name: coin, colour: "#f2c230", traits: [road], share: 0.003, rank: 3}
  - {symbol: "<", name: boost, colour: "#e0803a", traits: [road], share: 0.001, rank: 3}

metrics:
  regions: {range: 1, weight: 3}
  infieldPercent: {range: 5.., weight: 2}
  roadPercent: {range: 10..60, weight: 1}
  lap: {}

goal:
  roadPercent: ..60
