package com.acme;

class Unrelated {}
