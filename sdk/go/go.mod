module tartandb.io/tartan

go 1.19
