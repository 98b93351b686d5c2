format: 1
title: Words in a language, and words outside it
