tag: {dispatcher: disp, signalman: sig, pointsman: pts, pointsman-2: pts2, assistant: asst, post-keeper: keeper, bridge-keeper: keeper, crossing-keeper: keeper}
