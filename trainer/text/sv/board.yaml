tag: {dispatcher: txp, signalman: sv, pointsman: vv, pointsman-2: vv2, post-keeper: vakt, bridge-keeper: vakt, assistant: bitr, crossing-keeper: vakt}
