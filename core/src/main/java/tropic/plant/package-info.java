/** Plans with overtaking, and what a search for one aims at. */
package tropic.plant;
