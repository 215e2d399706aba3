@dev.interp.Interpolate(file = "beside.interp")
package com.acme;
