P = [0 0; 9 1
4 8]; % three
