format: 1
title: Write a regex for a language
