format: 1
title: The product of two DFAs
