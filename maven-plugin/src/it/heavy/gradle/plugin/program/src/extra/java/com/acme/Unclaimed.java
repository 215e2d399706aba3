package com.acme;

@interface Unclaimed {}
