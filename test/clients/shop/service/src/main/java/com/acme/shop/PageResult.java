package com.acme.shop;

import java.util.List;

record PageResult<T>(long total, int pageNum, int pageSize, List<T> list) {}
