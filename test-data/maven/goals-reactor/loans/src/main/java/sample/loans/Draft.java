package sample.loans;

The compiler plugin excludes this file, so it need not be Java.
