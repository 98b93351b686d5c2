format: 1
title: Design an automaton for a language
