format: 1
title: From an automaton to a regex
