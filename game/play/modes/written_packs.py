"""Pack levels 41 and up, in the form of written_levels.py. tools/insight_packs.py writes them."""

LINES = (
    # 41
    "3x3 6c453d3a9 4 8 minotaur=2 ULDDRR",
    # 42
    "4x4 6ee8557c55553bb9 2 9 minotaur=8 .DRDDLLU",
    # 43
    "5x4 6eee83d1786d6bc13ba9 16 10 minotaur=15 RURRDULUULLDDL",
    # 44
    "5x5 442ac7baed7eebd57bc1392b8 9 6 minotaur=0 DLLDRDRLULLDLUUUR",
    # 45
    "5x5 2eac46d45517d3d6ffc5393b9 21 5 minotaur=1 LURLRRRDRUUUDLUULLDL",
    # 46
    "6x6 2eeeac6bd7813afbac6efeed117d512abbb8 3 7 minotaur=0 DDRRDLDDLRR.LLULUULLUR",
    # 47
    "6x6 6e82ac7faae97fc45417fd7d4555793bbbb8 16 23 minotaur=29 URLLLLDDUUDRDDDLLRRRRUUR",
    # 48
    "7x7 6c6c46c3ffbd552d3c7f96baffb856ed5443b953bd2aabaa9 11 9 minotaur=1 "
    "DDLDDDRLLRLRRRRUUDDULLUUUULL",
    # 49
    "7x7 468446c3bc7bbd46fd6ed3b93d516eaed7c5787d7d13abbb9 8 0 minotaur=1 "
    "RDRDRDLLLR.RRUURRUDLDDRDDLLUUULULULLU",
    # 50
    "8x8 6aaeec2c782bbbed546c6efd3fd53fbd2917abe92eafec7c6d697f95393ab929 27 40 minotaur=38 "
    "ULDLLUUURRRRRDRRDDDULUULULLLLLDDDRRURDDDLLL",
    # 51
    "4x4 2eec6bf93efc2b91 9 0 ice= DRUL",
    # 52
    "5x4 2eeac2ffe96bd3c3aba9 6 13 ice= DRDRUL",
    # 53
    "5x5 2eaec6d4557bd3d7efed3b939 12 16 ice= LURURDLUL",
    # 54
    "6x6 46e86857bafc57e8797ffef857fff8393bb8 2 15 ice= DRDLDLUR",
    # 55
    "6x6 6ec6e857bd7c3d2fb96d6bec7ffaf913bab8 33 30 ice= LURDRDRDLD",
    # 56
    "7x6 2eaaea86faabac3d6aec56ffc1557fffefd3bb93b9 23 0 ice= URDRULDRUL",
    # 57
    "8x8 2eeec42c6fbfbbad13abc6ad6ec2ffed57fed7f97d793fbc7d7eafed3b93ab91 42 52 ice= "
    "RURULURDRDLDRUL",
    # 58
    "9x9 6eeaeec6c517afffbd787ad79453efa93abd6ffa846ed7ff86fd1157fafd7c47ffebfffd3bbba9391 59 65 "
    "ice= LURURDLDRULDLD",
    # 59
    "9x9 6c6c46ac47fbfd7ef957efbf93c7bfd2bc6d7c512affd57d6aed7d7ffd6ffd13d553fffc293bab939 37 38 "
    "ice= LURDRULDRDRULDRDLU",
    # 60
    "10x11 6c682ee86c7bfeabfad1787d6abc7c7a913eafbd7c6eed6d6d57ffbfbbd1557fefec543bd57ffd3d6ed57f"
    "fd45797ffffd7d3ab93bbb91 68 97 ice= URULDLURDLDRURDLURD",
    # 61
    "4x3 6ac4787d3ab9 6 7 gems=3 minotaur=8 ULLRRDRUD",
    # 62
    "5x5 46aec3bed56a9553aebd2aba9 18 19 gems=14 minotaur=9 UULLUDRDLLDRRRRUD",
    # 63
    "5x5 2aec46c5793fd782f97c2bab9 16 19 gems=22,23 minotaur=9 D.URUUUL.RRDDDDLRUR",
    # 64
    "6x6 6c2ee83fad546bad79786d7c7c3ffd13a939 9 16 gems=11,12 minotaur=35 "
    "URRLLDDULLUDDLDDRDRRLLULRDRRURUURUDL",
    # 65
    "8x8 46c46c6c797ffbd55453fe917f96bfe817e9693847bebee87bef87bc3a93aba9 21 57 gems=22,42,47,55 "
    "minotaur=34 DDLDRRRLDRDLLLLRRUULURUURULLLLUL.RDRRDDLDLDRDLDL",
    # 66
    "4x3 6c6c3bfd2ab9 1 6 gems=3 ice= DRULD",
    # 67
    "6x6 2ac2ac6efeed7b97bd56efc53f97bd2baba9 31 15 gems=10 ice= URDLURLDRURDLU",
    # 68
    "6x6 6c682c3bbaed46eabd7ffaed57fef93b93b8 9 27 gems=20,24 ice= RDLDLUDRURDL",
    # 69
    "7x7 42ec42c56fbbed57feefd7b953fd7aefefd56fbd7d3912939 40 1 gems=22,29,42 ice= "
    "ULDLDRURULRDLULDRUL",
    # 70
    "8x8 46aeee8457efbbed53fd6efd7ed7f9557f93bebd3faec7ed6fc7bbb91393aaa8 50 63 gems=4,7,24,40 "
    "ice= DLULRULURLDRDRUDLULRDLDR",
)
