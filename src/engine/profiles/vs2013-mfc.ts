import { derive } from './define';
import { vs2013 } from './vs2013';

// The compiler is the same one, so its evidence holds here too.
export const vs2013Mfc = derive(
  vs2013,
  {
    id: 'vs2013-mfc',
    name: 'Visual C++ 2013 with MFC',
    standards: vs2013.standards,
    defaultHeap: 2e9,
    command: 'cl /EHsc /Od /MDd /D_AFXDLL main.cpp',
    macros: { ...vs2013.macros, _AFXDLL: 1 },
  },
  [['documented', 'MFC 12 source, afxmem.cpp', { allocation: { failure: 'mfc' }, library: { hasMfc: true } }]],
  vs2013.evidence,
);
